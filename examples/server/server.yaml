# Edit this file while the server runs.
greeting: Hello
maintenance:
  enabled: false
  retryAfter: 60
