"""A small MATPOWER case: a triangle with parallel lines and a transformer, a dead spur and an isolated bus."""

CASE = """function mpc = triangle
%% mpc.branch = [ in a comment is nothing
mpc.version = '2';
mpc.bus = [
\t1\t2\t0\t0;
\t2\t3\t0\t0;
\t3\t1\t90\t0;
\t4\t1\t0\t0;
\t5\t4\t0\t0;
];
%\tfbus\ttbus\tr\tx\tb\trateA\trateB\trateC\tratio\tangle\tstatus
mpc.branch = [
\t1\t2\t0\t0.2\t0\t100\t110\t120\t0\t0\t0;
\t1\t2\t0\t0.2\t0\t100\t110\t120\t0\t0\t1;
\t1\t2\t0\t0.2\t0\t100\t115\t0\t0\t0\t1;
\t2\t3\t0\t0.1\t0\t0\t0\t0\t1.05\t0\t1;
\t3\t1\t0\t0.1\t0\t80\t0\t0\t0\t-2\t1;
\t3\t4\t0\t0.1\t0\t50\t0\t0\t0\t0\t0;
\t3\t5\t0\t0\t0\t50\t0\t0\t0\t0\t1;
];
mpc.bus_name = {
\t'North   HV';
\t'O''Hara; 5%';
\t'Town';
\t'Spur';
\t'Spare';
};
"""
