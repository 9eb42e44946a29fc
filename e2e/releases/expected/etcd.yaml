what is read and stored:
  - - { limit: 100, hosts: [a, b], quotas: {} }
    - value: [a, b]
      origin: { source: etcd, name: /layout/hosts }
      beaten: [[[], { source: default }]]
  - [[/layout/hosts, [c]], [/layout/quotas/a%2Fb%25, 1], [/layout/quotas/c, 2]]
writes that are refused:
  - - { name: AsyncRequiredError, code: async_required, mustWait: true }
    - name: ValidationError
      code: validation
      first:
        path: limit
        keys: [limit]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: limit
          keys: [limit]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - { name: ConfigError, code: too_large, mustWait: false }
    - { name: ConfigError, code: refused, mustWait: false }
    - { name: ConfigError, code: closed, mustWait: false }
  - []
options that are refused:
  - name: ConfigLoadError
    code: load
    origin: { source: etcd, name: /login/ }
  - { name: ConfigError, code: invalid_option, mustWait: false }
"an outage: timeout, heartbeat and cacheFile":
  unknown: { name: ConfigError, code: commit_unknown, mustWait: false }
  beatTheDefaults: true
  away: { name: ConfigLoadError, code: load, origin: { source: etcd } }
  cached: { limit: 6, hosts: [], quotas: {} }
  mode: 33152
