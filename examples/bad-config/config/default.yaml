server:
  host: localhost
  port: 3000
logLevel: info
