plugins: [.]
adapters:
  my-device:
    url: http://127.0.0.1:8080/status
