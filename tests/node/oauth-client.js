// Gets a machine's token in each way that `openid-client` offers, and prints the tokens as JSON.
import { subtle } from 'node:crypto';
import * as client from 'openid-client';

const { url, id, api_key, signing_key, assertion } = JSON.parse(process.argv[2]);
const server = { issuer: url, token_endpoint: `${url}/api/v1/auth/sa/token` };

function configure(authentication) {
  const configuration = new client.Configuration(server, id, undefined, authentication);
  client.allowInsecureRequests(configuration);
  return configuration;
}

const der = Buffer.from(signing_key.replace(/-----[A-Z ]+-----|\s/g, ''), 'base64');
const key = await subtle.importKey('pkcs8', der, 'Ed25519', false, ['sign']);
const grant = 'urn:ietf:params:oauth:grant-type:jwt-bearer';

const answers = [
  await client.clientCredentialsGrant(configure(client.ClientSecretBasic(api_key))),
  await client.clientCredentialsGrant(configure(client.ClientSecretPost(api_key))),
  await client.clientCredentialsGrant(configure(client.PrivateKeyJwt(key))),
  await client.genericGrantRequest(configure(client.None()), grant, { assertion }),
];
const refused = await client.genericGrantRequest(configure(client.None()), grant, { assertion }).catch((error) => error);
console.log(JSON.stringify({ tokens: answers.map((answer) => answer.access_token), replay: refused.error }));
