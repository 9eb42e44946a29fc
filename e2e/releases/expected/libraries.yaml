valiconf with Zod:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
valiconf with Valibot:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
valiconf with ArkType:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { name: shop, mail: a@shop.example, level: info, port: 80 }
valiconf with JSON Schema:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { name: shop, mail: a@shop.example, level: info, port: 80 }
valiconf/zod:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
valiconf/valibot:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
valiconf/arktype:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { name: shop, mail: a@shop.example, level: info, port: 80 }
zodAdapter:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
valibotAdapter:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
arktypeAdapter:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: ">= 1"
        actual: 0
        rule: min
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: ">= 1"
          actual: 0
          rule: min
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: <= 65535
        actual: 70000
        rule: max
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: <= 65535
          actual: 70000
          rule: max
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: text matching /^[a-z]+$/
          actual: Shop!
          rule: pattern
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: a valid email
        actual: nobody
        rule: format
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: a valid email
          actual: nobody
          rule: format
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: one of "debug", "info"
          actual: loud
          rule: enum
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { name: shop, mail: a@shop.example, level: info, port: 80 }
no adapter:
  errors:
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: number
        actual: "80"
        rule: type
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: number
          actual: "80"
          rule: type
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: string
        rule: required
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: string
          rule: required
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: "Too small: expected number to be >=1"
        actual: 0
        rule: custom
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: "Too small: expected number to be >=1"
          actual: 0
          rule: custom
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: port
        keys: [port]
        expected: "Too big: expected number to be <=65535"
        actual: 70000
        rule: custom
        origin: { source: set }
      issues:
        - path: port
          keys: [port]
          expected: "Too big: expected number to be <=65535"
          actual: 70000
          rule: custom
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: name
        keys: [name]
        expected: "Invalid string: must match pattern /^[a-z]+$/"
        actual: Shop!
        rule: custom
        origin: { source: set }
      issues:
        - path: name
          keys: [name]
          expected: "Invalid string: must match pattern /^[a-z]+$/"
          actual: Shop!
          rule: custom
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: mail
        keys: [mail]
        expected: Invalid email address
        actual: nobody
        rule: custom
        origin: { source: set }
      issues:
        - path: mail
          keys: [mail]
          expected: Invalid email address
          actual: nobody
          rule: custom
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: level
        keys: [level]
        expected: 'Invalid option: expected one of "debug"|"info"'
        actual: loud
        rule: custom
        origin: { source: set }
      issues:
        - path: level
          keys: [level]
          expected: 'Invalid option: expected one of "debug"|"info"'
          actual: loud
          rule: custom
          origin: { source: set }
    - name: ValidationError
      code: validation
      first:
        path: prot
        keys: [prot]
        expected: a declared key, such as "port"
        actual: 80
        rule: unknown_key
        origin: { source: set }
      issues:
        - path: prot
          keys: [prot]
          expected: a declared key, such as "port"
          actual: 80
          rule: unknown_key
          origin: { source: set }
  value: { port: 80, name: shop, mail: a@shop.example, level: info }
a plain object of schemas from several libraries:
  - name: ValidationError
    code: validation
    first:
      path: db.pool
      keys: [db, pool]
      expected: "> 0"
      actual: 0
      rule: min
      origin: { source: set }
    issues:
      - path: db.pool
        keys: [db, pool]
        expected: "> 0"
        actual: 0
        rule: min
        origin: { source: set }
  - { port: 80, db: { url: a, pool: 4 } }
fromJsonSchema infers a type from a literal: 80
fromRules:
  - name: ValidationError
    code: validation
    first:
      path: port
      keys: [port]
      expected: integer
      rule: required
      origin: { source: set }
    issues:
      - path: port
        keys: [port]
        expected: integer
        rule: required
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: port
      keys: [port]
      expected: integer
      actual: 1.5
      rule: type
      origin: { source: set }
    issues:
      - path: port
        keys: [port]
        expected: integer
        actual: 1.5
        rule: type
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: port
      keys: [port]
      expected: ">= 1024"
      actual: 0
      rule: min
      origin: { source: set }
    issues:
      - path: port
        keys: [port]
        expected: ">= 1024"
        actual: 0
        rule: min
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: port
      keys: [port]
      expected: <= 2048
      actual: 70000
      rule: max
      origin: { source: set }
    issues:
      - path: port
        keys: [port]
        expected: <= 2048
        actual: 70000
        rule: max
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: name
      keys: [name]
      expected: text matching /^[a-z]+$/
      actual: Shop!
      rule: pattern
      origin: { source: set }
    issues:
      - path: name
        keys: [name]
        expected: text matching /^[a-z]+$/
        actual: Shop!
        rule: pattern
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: mail
      keys: [mail]
      expected: a valid value
      actual: nobody
      rule: custom
      origin: { source: set }
    issues:
      - path: mail
        keys: [mail]
        expected: a valid value
        actual: nobody
        rule: custom
        origin: { source: set }
  - name: ValidationError
    code: validation
    first:
      path: level
      keys: [level]
      expected: one of "debug", "info"
      actual: loud
      rule: enum
      origin: { source: set }
    issues:
      - path: level
        keys: [level]
        expected: one of "debug", "info"
        actual: loud
        rule: enum
        origin: { source: set }
useConfig: [<h1>shop</h1>, <h1>market</h1>]
