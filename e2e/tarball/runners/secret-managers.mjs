// Runs aws.js and vault.js, in the working directory, against a stand-in for both services.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";

const SECRET = { password: "correct horse", tls: { ports: [1] }, none: null };
const ACCESS_KEY = "MADEUPACCESSKEY";
const TOKEN = "made-up-token";

async function answerAsAws(request) {
  const { SecretId } = await json(request);
  const isSigned = request.headers.authorization?.includes(`Credential=${ACCESS_KEY}/`);
  if (!isSigned) return [400, { __type: "AccessDeniedException" }];
  const SecretString = { "shop/db": JSON.stringify(SECRET), "shop/token": SECRET.password }[
    SecretId
  ];
  return SecretString ? [200, { SecretString }] : [400, { __type: "ResourceNotFoundException" }];
}

function answerAsVault({ headers, url }) {
  if (headers["x-vault-token"] !== TOKEN) return [403, { errors: ["permission denied"] }];
  return url === "/v1/secret/data/shop/db"
    ? [200, { data: { data: SECRET } }]
    : [404, { errors: [] }];
}

const server = createServer(async (request, response) => {
  const isAws = request.headers["x-amz-target"] === "secretsmanager.GetSecretValue";
  const [status, body] = isAws ? await answerAsAws(request) : answerAsVault(request);
  const type = isAws ? "application/x-amz-json-1.1" : "application/json";
  response.writeHead(status, { "content-type": type }).end(JSON.stringify(body));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const endpoint = `http://127.0.0.1:${server.address().port}`;

// The whole environment, so that no client finds real credentials, a proxy or another host.
const env = {
  HOME: process.cwd(),
  AWS_ENDPOINT_URL: endpoint,
  AWS_REGION: "eu-west-1",
  AWS_ACCESS_KEY_ID: ACCESS_KEY,
  AWS_SECRET_ACCESS_KEY: "made-up",
  AWS_EC2_METADATA_DISABLED: "true",
  VAULT_ADDR: endpoint,
  VAULT_TOKEN: TOKEN,
};

async function load(resolver, reference) {
  writeFileSync("app.yaml", `password: \${${resolver}:${reference}}\n`);
  const program = `import("./${resolver}.js").then(
    ({ config }) => console.log(config.password.get(), JSON.stringify(config)),
    (error) => console.log(error.message),
  )`;
  const options = { env, timeout: 60_000 };
  const { stdout } = await promisify(execFile)(process.execPath, ["--eval", program], options);
  return stdout.trim();
}

try {
  const loaded = 'correct horse {"password":"[secret]"}';
  assert.equal(await load("aws", "shop/db#password"), loaded);
  assert.equal(await load("aws", "shop/token"), loaded);
  assert.equal(await load("vault", "shop/db#password"), loaded);
  for (const resolver of ["aws", "vault"]) {
    assert.equal(await load(resolver, "shop/db#tls"), '{"ports":[1]} {"password":"[secret]"}');
    assert.match(await load(resolver, "shop/db#none"), /cannot resolve/);
  }
  assert.match(
    await load("aws", "gone"),
    /app\.yaml:1:11: .*\{aws:gone\}.*ResourceNotFoundException/,
  );
  assert.match(await load("vault", "gone"), /app\.yaml:1:11: .*\{vault:gone\}.* 404/);
  // The secret is no JSON, and the error of JSON.parse quotes it.
  const notJson = await load("aws", "shop/token#password");
  assert.match(notJson, /SyntaxError/);
  assert.doesNotMatch(notJson, /correct/);
} finally {
  server.close();
}
