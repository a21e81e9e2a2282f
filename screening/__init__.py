"""How each day was screened, and the simulations that its findings wait for."""
