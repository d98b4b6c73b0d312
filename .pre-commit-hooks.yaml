- id: mechunits-audit
  name: mechunits audit
  description: Find unit mistakes in scripts, notebooks and workbooks, without running them.
  entry: mechunits audit
  language: python
  files: (?i)\.(py|ipynb|xlsx|xlsm)$
  require_serial: true
