"""Theory of aircraft structures

Five short questions. Each is answered by one choice among several, or by true or false.

Problem: E7
"""

# %% Asked
Q1: str  # Virtual work imposes (a) compatibility (b) equilibrium (c) the material law
Q2: str  # Euler-Bernoulli shear follows from (a) shear strain (b) curvature (c) equilibrium
Q3: str  # A rib's main job is to (a) keep the section's shape (b) carry bending (c) carry torque
Q4: bool  # Finite elements must meet natural boundary conditions exactly. Is that true?
Q5: bool  # The shear centre does not depend on the load. Is that true?

# %% Solution
# Virtual displacements are compatible by construction, so what their work tests is equilibrium.
Q1 = "b"  # equilibrium

# The theory has no shear strain. The shear force comes from a slice's balance, $V = dM/dx$.
Q2 = "c"  # equilibrium

# A rib is stiff in its own plane and limp out of it.
Q3 = "a"  # keep the section's shape

# Only the essential conditions are imposed. The natural ones are met in the weak sense.
Q4 = False

# Its place is set by the section's geometry and materials alone.
Q5 = True
