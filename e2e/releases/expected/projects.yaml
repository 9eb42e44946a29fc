the cascade in each environment:
  - value: { port: 1, host: shared, label: shared }
    port: { source: dotenv, file: FOLDER/.env, line: 1, column: 6, name: PORT }
  - value: { port: 2, host: local, label: shared }
    port: { source: dotenv, file: FOLDER/.env.local, line: 1, column: 6, name: PORT }
  - value: { port: 4, host: local, label: shared }
    port:
      source: dotenv
      file: FOLDER/.env.production.local
      line: 1
      column: 6
      name: PORT
  - value: { port: 1, host: shared, label: test }
    port: { source: dotenv, file: FOLDER/.env, line: 1, column: 6, name: PORT }
the cascade by name follows NODE_ENV:
  value: { port: 2, host: shared, label: none }
  port:
    source: dotenv
    file: FOLDER/.env.staging
    line: 1
    column: 11
    name: SHOP_PORT
"searchUp: the nearer file wins, up to the repository's root":
  - value: { port: 2, host: localhost, label: none }
    port:
      source: discover
      file: FOLDER/work/repo/packages/web/shop.config.json
      line: 1
      column: 11
  - value: { port: 2, host: root, label: none }
    port:
      source: discover
      file: FOLDER/work/repo/packages/web/shop.config.json
      line: 1
      column: 11
  - value: { port: 2, host: root, label: none }
    port:
      source: discover
      file: FOLDER/work/repo/packages/web/shop.config.json
      line: 1
      column: 11
  - value: { port: 2, host: localhost, label: none }
    port:
      source: discover
      file: FOLDER/work/repo/packages/web/shop.config.json
      line: 1
      column: 11
