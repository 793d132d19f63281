function mpc = coast
%COAST  A made-up grid of six buses, whose DC answer does not hold in AC.
%
%   A hydro plant feeds a city over a short, weak corridor and a long, strong one.
%
%              2 Pass
%            /        \
%   1 Hydro            4 Coast --(transformer)-- 5 City ---- 6 Port, with a gas turbine
%            \        /
%              3 Plain

mpc.version = '2';
mpc.baseMVA = 100;

%	bus	type	Pd	Qd	Gs	Bs	area	Vm	Va	baseKV	zone	Vmax	Vmin
mpc.bus = [
	1	3	0	0	0	0	1	1	0	220	1	1.05	0.95;
	2	1	20	5	0	0	1	1	0	220	1	1.05	0.95;
	3	1	40	12	0	0	1	1	0	220	1	1.05	0.95;
	4	1	0	0	0	30	1	1	0	220	1	1.05	0.95;
	5	1	240	60	0	20	1	1	0	110	1	1.05	0.95;
	6	2	80	20	0	0	1	1	0	110	1	1.05	0.95;
];

%	bus	Pg	Qg	Qmax	Qmin	Vg	mBase	status	Pmax	Pmin
mpc.gen = [
	1	330	0	200	-100	1.05	100	1	450	0;
	6	60	0	50	-30	1	100	1	60	0;
];

%	from	to	r	x	b	rateA	rateB	rateC	ratio	angle	status
mpc.branch = [
	1	2	0.008	0.06	0.06	160	0	0	0	0	1;
	2	4	0.008	0.06	0.06	160	0	0	0	0	1;
	1	3	0.012	0.12	0.12	250	0	0	0	0	1;
	3	4	0.012	0.12	0.12	250	0	0	0	0	1;
	4	5	0.001	0.03	0	350	0	0	0.98	0	1;
	5	6	0.01	0.05	0.01	100	0	0	0	0	1;
];

mpc.bus_name = {'Hydro'; 'Pass'; 'Plain'; 'Coast'; 'City'; 'Port'};
