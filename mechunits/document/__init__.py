"""A report as frozen data, and the collecting of steps into one."""
