packages:
  - packages/*
  - plugins/*
  - examples
  - examples/vendor-adapter
  - test
  - test/lab/grafana
