from datetime import date


class MonthConverter:
    regex = r"[12]\d{3}-\d\d"

    def to_python(self, value: str) -> date:
        return date.fromisoformat(f"{value}-01")

    def to_url(self, value: date | str) -> str:
        return str(value)[:7]
