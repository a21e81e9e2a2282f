"""How far each offer got through the tests: a day's funnel, its near misses, and the explanation of any hour.

Nothing here decides anything. It reads the verdicts of the code that `assess` runs.
"""
