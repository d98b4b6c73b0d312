"""Find unit faults in scripts, notebooks and workbooks without running them."""
