"""Thin-walled sections: direct stress, shear flow, shear centre and torsion."""
