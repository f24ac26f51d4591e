# Sizes are in each check's own compression: gzip, unless it says otherwise.
budgets:
  bundles:
    size: { max: 200 kB, warn: 150 kB, tolerance: 5 kB }
    largest-package: 50 kB # where source maps exist
