"""Word documents with editable equations."""
