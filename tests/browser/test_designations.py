from tests.browser.visitor import as_files, days_ago


def test_an_area_is_designated_and_the_next_day_is_tested_under_it(visitor):
    """MOOSE-RIVER is 10 MW short, with no congestion: only the stricter thresholds of an area can catch that."""
    tomorrow = days_ago(-1)
    visitor.become("Manager")
    visitor.follow("Designate Northeast as a day-ahead dynamic constrained area")
    visitor.sees("Binding hours in the day-ahead market, by day")
    visitor.follow("Designate as a day-ahead dynamic constrained area")
    visitor.sees("MOOSE-RIVER")
    visitor.press("Publish the decision")
    visitor.sees(f"Designated from {tomorrow.day} {tomorrow:%B %Y}")
    visitor.page.goto("/public/")
    visitor.follow("Dynamic constrained areas, day-ahead market")
    visitor.sees(f"Northeast: designated from {tomorrow.day} {tomorrow:%B %Y}")

    visitor.page.goto("/demo/")
    visitor.press("Move on 1 day")
    visitor.become("Analyst", "/designations/shadow-prices/")
    shadow_prices = f"dispatch_day,market,hour,constraint,shadow_price\n{tomorrow},DAM,18,Flow North,-42.5\n"
    visitor.choose_files("Shadow prices", as_files({"tomorrow.csv": shadow_prices}))
    visitor.press("Load the shadow prices")
    visitor.sees("1 new")
    day = {
        "day.toml": f"dispatch_day = {tomorrow}\n",
        "offers.csv": "market,hour,resource,product,price,quantity_mw\nDAM,18,MOOSE-RIVER,ENERGY,30,1490\n",
        "reference_quantities.csv": "resource,product,quantity_mw\nMOOSE-RIVER,ENERGY,1500\n",
        "prices.csv": "market,hour,location,product,lmp\nDAM,18,Northeast,ENERGY,180\n",
        "simulated_prices.csv": "market,hour,resource,product,as_offered,reference\nDAM,18,MOOSE-RIVER,ENERGY,180,70\n",
    }
    visitor.load_day(as_files(day), "MOOSE-RIVER")
    visitor.main.get_by_text("Day-ahead energy, HE 18").click()
    visitor.sees("Northeast DCA")
    visitor.sees("1.5 × 10 MW × $180.00 = $2,700.00")
    visitor.page.goto(f"/days/{tomorrow}/")
    visitor.sees("Northeast is a day-ahead dynamic constrained area")
    visitor.sees("day-ahead shadow prices in tomorrow.csv")
