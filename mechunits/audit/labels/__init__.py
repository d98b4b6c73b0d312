"""Units as people note them beside plain numbers: in comments, captions and names."""
