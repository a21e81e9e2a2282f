"""The log vouches for rows: each event holds the seal, before and after, of every row that changed with it.

`seals` says which rows and what a seal covers, `watching` notes the rows that a writer changes, `comparing` holds
the tables against the log, and `upgrades` vouches for what migrations do.
"""
