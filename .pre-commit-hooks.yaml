# orifmt works on files in parallel, so one process takes them all. `--` lets a name start with a dash.

# These two use the orifmt on the PATH, and build nothing.
- id: orifmt-system
  name: orifmt
  description: Format Ori source files with the installed orifmt.
  language: system
  entry: orifmt
  args: [--]
  files: \.ori$
  require_serial: true

- id: orifmt-check-system
  name: orifmt --check
  description: Check the format of Ori source files and lint them with the installed orifmt, changing nothing.
  language: system
  entry: orifmt --check
  args: [--]
  files: \.ori$
  require_serial: true

# With these two, ./orifmt builds itself on first use, in pre-commit's clone of this repository.
- id: orifmt
  name: orifmt
  description: Format Ori source files.
  language: script
  entry: orifmt
  args: [--]
  files: \.ori$
  require_serial: true

- id: orifmt-check
  name: orifmt --check
  description: Check the format of Ori source files and lint them, changing nothing.
  language: script
  entry: orifmt --check
  args: [--]
  files: \.ori$
  require_serial: true
