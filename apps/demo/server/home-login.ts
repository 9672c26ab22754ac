import { text } from 'node:stream/consumers';
import { escapeHtml, sendPage, type Brand } from './html';
import { accountId, type Interact } from './openid-provider';

/** A home provider's login form. It takes any name. */
export const homeLogin =
  (brand: Brand): Interact =>
  async (provider, request, response) => {
    const { params } = await provider.interactionDetails(request, response);
    if (request.method === 'POST') {
      const name = new URLSearchParams(await text(request)).get('username')?.slice(0, 60) || 'student';
      const login = { accountId: accountId({ name, home: brand.name }) };
      return provider.interactionFinished(request, response, { login });
    }
    const hint =
      typeof params.idphint === 'string' ? `<p>Hint received: ${escapeHtml(params.idphint)}</p>` : '';
    sendPage(
      response,
      brand,
      `<p>This institution is fictional. Any name will do.</p>${hint}
       <form method="post"><label>User name <input name="username" value="student" required></label>
       <button>Sign in</button></form>`,
    );
  };
