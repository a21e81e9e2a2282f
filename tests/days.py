"""Small day folders, as {file name: text}."""

from datetime import date, timedelta

DAY = date(2026, 6, 30)


def physical(day=DAY, **replaced):
    """HYDRO offers 75 of 90 MW in hours 18 and 19, settled at $180 and $200: 22.5 x 380 = $8,550."""
    files = {
        "day.toml": f"dispatch_day = {day}\n",
        "resources.csv": "resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
        "HYDRO,Birch Power,Birch Group,quick_start,150,NODE\n",
        "offers.csv": "market,hour,resource,product,price,quantity_mw\n"
        "DAM,18,HYDRO,ENERGY,30,75\nDAM,19,HYDRO,ENERGY,30,75\n",
        "reference_quantities.csv": "resource,product,quantity_mw\nHYDRO,ENERGY,90\n",
        "prices.csv": "market,hour,location,product,lmp,congestion\n"
        "DAM,18,NODE,ENERGY,180,110\nDAM,19,NODE,ENERGY,200,110\n",
        "simulated_prices.csv": "market,hour,resource,product,as_offered,reference\n"
        "DAM,18,HYDRO,ENERGY,180,70\nDAM,19,HYDRO,ENERGY,200,70\n",
    }
    return _with(files, replaced)


def offering(*megawatts, day=DAY, **replaced):
    """`physical`, with other offers from hour 18 on."""
    rows = "".join(f"DAM,{hour},HYDRO,ENERGY,30,{mw}\n" for hour, mw in enumerate(megawatts, 18))
    return physical(day, offers=f"market,hour,resource,product,price,quantity_mw\n{rows}", **replaced)


def simulated(*pairs):
    """`simulated_prices.csv` for HYDRO from hour 18 on."""
    rows = "".join(f"DAM,{hour},HYDRO,ENERGY,{high},{low}\n" for hour, (high, low) in enumerate(pairs, 18))
    return f"market,hour,resource,product,as_offered,reference\n{rows}"


def settled_at(*prices, **replaced):
    """HYDRO is 30 MW short in hours 18 and 19, so each is charged 45 times its price."""
    rows = "".join(f"DAM,{hour},NODE,ENERGY,{price},110\n" for hour, price in enumerate(prices, 18))
    replaced["simulated_prices"] = simulated(*((price, 40) for price in prices))
    return offering(60, 60, prices=f"market,hour,location,product,lmp,congestion\n{rows}", **replaced)


def pooled(day=DAY, **replaced):
    """Two participants under one entity, each within its own tolerance, fail as a pool: 6 + 7.777 MW of 200."""
    files = physical(
        day,
        resources="resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
        "HYDRO,Birch Power,Birch Group,quick_start,150,NODE\nSECRET-GT,Elm Power,Birch Group,quick_start,150,NODE\n",
        offers="market,hour,resource,product,price,quantity_mw\n"
        "DAM,18,HYDRO,ENERGY,30,94\nDAM,18,SECRET-GT,ENERGY,31,92.223\n",
        reference_quantities="resource,product,quantity_mw\nHYDRO,ENERGY,100\nSECRET-GT,ENERGY,100\n",
        prices="market,hour,location,product,lmp,congestion\nDAM,18,NODE,ENERGY,180,110\n",
        simulated_prices="market,hour,resource,product,as_offered,reference\n"
        "DAM,18,HYDRO,ENERGY,180,70\nDAM,18,SECRET-GT,ENERGY,180,70\n",
    )
    return _with(files, replaced)


def battery(daily_mwh, **replaced):
    """HYDRO is a 100 MW battery. It offers it all in hours 15 to 17, and none in 18 to 20, at $180, $200 and $200."""
    hours = {15: (100, 90), 16: (100, 90), 17: (100, 90), 18: (0, 180), 19: (0, 200), 20: (0, 200)}
    files = physical(
        resources="resource,participant,control_entity,kind,capacity_mw,pricing_location,technology,daily_mwh\n"
        f"HYDRO,Birch Power,Birch Group,quick_start,100,NODE,Storage,{daily_mwh}\n",
        offers="market,hour,resource,product,price,quantity_mw\n"
        + "".join(f"DAM,{hour},HYDRO,ENERGY,30,{mw}\n" for hour, (mw, _) in hours.items()),
        reference_quantities="resource,product,quantity_mw\nHYDRO,ENERGY,100\n",
        prices="market,hour,location,product,lmp,congestion\n"
        + "".join(f"DAM,{hour},NODE,ENERGY,{lmp},60\n" for hour, (_, lmp) in hours.items()),
        simulated_prices=simulated((180, 70), (200, 70), (200, 70)),
    )
    return _with(files, replaced)


def networked(day=DAY, **replaced):
    """One bus, no imported prices. HYDRO's missing 40 MW lets a $200 peaker set the price: 1.5 x 40 x 200 = $12,000.

    Demand is 170 MW: 100 from BASE and 70 more. Restoring HYDRO to over 70 MW brings the price down to its $40.
    """
    files = physical(
        day,
        resources="resource,participant,control_entity,kind,capacity_mw,pricing_location\n"
        "HYDRO,Birch Power,Birch Group,quick_start,150,HUB\nBASE,Elm Power,Elm Group,quick_start,100,HUB\n"
        "PEAKER,Elm Power,Elm Group,quick_start,100,HUB\n",
        offers="market,hour,resource,product,price,quantity_mw\n"
        "DAM,18,HYDRO,ENERGY,30,50\nDAM,18,BASE,ENERGY,10,100\nDAM,18,PEAKER,ENERGY,200,100\n",
        reference_quantities="resource,product,quantity_mw\nHYDRO,ENERGY,90\nBASE,ENERGY,100\nPEAKER,ENERGY,100\n",
        prices="market,hour,location,product,lmp\nDAM,18,HUB,ENERGY,200\n",
        conditions="market,hour,condition\nDAM,18,global\n",
        reference_levels="resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\n",
        demand="market,hour,location,demand_mw\nDAM,18,HUB,170\n",
        simulated_prices=None,
    )
    return _with(files, replaced)


def schedules(days_back, participant="Cedar Trading", price=150, day=DAY):
    return "".join(
        f"{day - timedelta(back)},DAM,12,{participant},TIE.IMPORT,import,ENERGY,{price}\n" for back in days_back
    )


HISTORY_HEADER = "dispatch_day,market,hour,participant,resource,direction,product,price\n"


def intertie(day=DAY, **replaced):
    """Cedar's 100 MW at $500 against a level of $150 is $50,000, plus $600 of make-whole. Elm shares the resource."""
    files = {
        "day.toml": f"dispatch_day = {day}\n",
        "intertie_zones.csv": "zone,pricing_location,uncompetitive\nNorth Tie,TIE,yes\n",
        "intertie_offers.csv": "market,hour,participant,resource,zone,direction,product,price,quantity_mw\n"
        "DAM,18,Cedar Trading,TIE.IMPORT,North Tie,import,ENERGY,100,20\n"
        "DAM,18,Cedar Trading,TIE.IMPORT,North Tie,import,ENERGY,500,120\n"
        "DAM,18,Elm Power,TIE.IMPORT,North Tie,import,ENERGY,777.77,33.333\n",
        "intertie_history.csv": HISTORY_HEADER + schedules(range(1, 16), day=day),
        "prices.csv": "market,hour,location,product,lmp,congestion,border_price\nDAM,18,TIE,ENERGY,500,60,140\n",
        "intertie_simulated_prices.csv": "market,hour,participant,zone,product,as_offered,reference\n"
        "DAM,18,Cedar Trading,North Tie,ENERGY,500,150\nDAM,18,Elm Power,North Tie,ENERGY,500,161.61\n",
        "make_whole_payments.csv": "hour,participant,resource,kind,actual,reference\n"
        "18,Cedar Trading,TIE.IMPORT,DAM_MWP,1000,400\n",
    }
    return _with(files, replaced)


def _with(files, replaced):
    files = {**files, **{f"{name}.csv": text for name, text in replaced.items()}}
    return {name: text for name, text in files.items() if text is not None}
