"""A hoist in stock pint, with four unit faults: `mechunits audit hoist_pint.py`."""

import pint

u = pint.UnitRegistry()

load = 1500 * u.kg
d_rope = 8 * u.mm
r_drum = 150 * u.mm
speed = 30 * u.rpm

area = 0.46 * d_rope**2
stress = (load / area).to("MPa")
r_effective = r_drum + 4
turns_per_second = speed.to("Hz")
print("Rope area:", area.magnitude)
