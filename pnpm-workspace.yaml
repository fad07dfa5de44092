packages:
  - packages/*
  - plugins/*
  - examples
  - test
