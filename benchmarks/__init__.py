"""Speed and memory, as ratios within one run. A benchmark is a module whose `measure(work)` yields `Figure`s."""
