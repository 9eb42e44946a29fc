a source that saves keeps every write across a restart:
  - data: { pool: { size: 4 } }
    removed: []
    running:
      pool: { size: 4, idleMs: 10 }
      proxy: lower
      limits: { upload: 1, download: 2 }
    restarted:
      pool: { size: 4, idleMs: 10 }
      proxy: lower
      limits: { upload: 1, download: 2 }
  - data: { pool: { size: 4 } }
    removed: [proxy]
    running: { pool: { size: 4, idleMs: 10 }, limits: { upload: 1, download: 2 } }
    restarted: { pool: { size: 4, idleMs: 10 }, limits: { upload: 1, download: 2 } }
  - data: { pool: { size: 4 }, limits: { search: 3 } }
    removed: [proxy]
    running: { pool: { size: 4, idleMs: 10 }, limits: { search: 3 } }
    restarted: { pool: { size: 4, idleMs: 10 }, limits: { search: 3 } }
  - data: { pool: { size: 4, idleMs: 20 }, limits: { search: 3 } }
    removed: [proxy]
    running: { pool: { size: 4, idleMs: 20 }, limits: { search: 3 } }
    restarted: { pool: { size: 4, idleMs: 20 }, limits: { search: 3 } }
  - data: { pool: { size: 4, idleMs: 20 } }
    removed: [proxy]
    running: { pool: { size: 4, idleMs: 20 }, limits: { upload: 1, download: 2 } }
    restarted: { pool: { size: 4, idleMs: 20 }, limits: { upload: 1, download: 2 } }
  - data: { pool: { size: 4, idleMs: 20 } }
    removed: []
    running:
      pool: { size: 4, idleMs: 20 }
      limits: { upload: 1, download: 2 }
      proxy: lower
    restarted:
      pool: { size: 4, idleMs: 20 }
      proxy: lower
      limits: { upload: 1, download: 2 }
a save runs under the lock, and is tried again after a conflict:
  saves: [true, true, true]
  error: { name: ConfigError, code: conflict, mustWait: false }
  isLocked: false
  value:
    pool: { size: 4, idleMs: 10 }
    proxy: lower
    limits: { upload: 1, download: 2 }
an asynchronous source that saves:
  - { pool: { size: 4 } }
  - { name: AsyncRequiredError, code: async_required, mustWait: true }
  - { name: AsyncRequiredError, code: async_required, mustWait: true }
layers, texts, origins and accepted:
  value: { pool: { size: 4, idleMs: 50 }, limits: {} }
  explained:
    value: 4
    origin: { source: table, name: pool.size }
    beaten: [[2, { source: table, file: /table, line: 2 }]]
  wasAccepted: true
nameFor gives the hint for a missing value:
  name: ValidationError
  code: validation
  first:
    path: pool.size
    keys: [pool, size]
    expected: number
    rule: required
    origin: { source: table, name: pool/size }
  issues:
    - path: pool.size
      keys: [pool, size]
      expected: number
      rule: required
      origin: { source: table, name: pool/size }
what load throws becomes a load error:
  { name: ConfigLoadError, code: load, origin: { source: broken } }
watch and the context:
  events:
    - { type: loaded, time: object, paths: [pool], origin: { source: table } }
    - { type: loaded, time: object, paths: [pool], origin: { source: table } }
    - type: changed
      time: object
      paths: [pool.size]
      origin: { source: table }
    - { type: loaded, time: object, paths: [pool], origin: { source: table } }
    - type: changed
      time: object
      paths: [pool.size]
      origin: { source: table }
    - type: warning
      time: object
      paths: []
      origin: { source: table, name: row 1 }
    - type: disconnected
      time: object
      paths: []
      origin: { source: table }
      error: { foreign: "Error: lost" }
    - { type: reconnected, time: object, paths: [], origin: { source: table } }
  isStopped: true
  sync: false
  environment: staging
  maxBytes: 1000
  maxDepth: 10
  aborted: true
