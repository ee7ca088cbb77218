import { isInertia, escapeHtml, redirect, textReply, type Reply } from '../../src/cli/server/http.ts';
import { toText } from '../../src/lib/values.ts';
import { DEMO_PASSWORD, MANAGER, TEACHER } from '../data/accounts.ts';
import { createSignInPageContract } from '../pages/sign-in.ts';
import { leaveApp } from '../server/inertia.ts';
import { hostDocument } from '../surroundings/index.ts';
import { show, type DemoVisit } from './route.ts';

/** The addresses that a guest may use. Undefined for any other. */
export function answerOpenRoute(at: string, visit: DemoVisit): Reply | undefined {
  switch (at) {
    case 'GET /site':
      return isInertia(visit) ? leaveApp(visit, '/site') : hostsOwnPage(visit);
    case 'GET /sign-in':
      return visit.session.account ? redirect('/') : show(visit, createSignInPageContract(visit.t));
    case 'POST /sign-in':
      return signIn(visit);
    case 'POST /sign-out':
      return signOut(visit);
    default:
      return undefined;
  }
}

function hostsOwnPage(visit: DemoVisit): Reply {
  const text = (key: string): string => escapeHtml(visit.t(key));
  const content = `<div class="host-page">
    <h1>${text('host.site')}</h1><p>${text('host.site_text')}</p><p><a href="/">${text('host.open_app')}</a></p>
  </div>`;
  return textReply(200, hostDocument(visit, { title: visit.t('host.site'), content }), 'text/html');
}

function signIn({ body, session, t }: DemoVisit): Reply {
  const account = [MANAGER, TEACHER].find(({ email }) => email === toText(body.email).trim().toLowerCase());
  if (!account || body.password !== DEMO_PASSWORD) {
    session.errors = { _: t('sign_in.wrong') };
    return redirect('/sign-in');
  }
  session.account = account;
  session.flash.success = t('sign_in.welcome', { name: account.name });
  return redirect('/');
}

function signOut({ session, t }: DemoVisit): Reply {
  session.account = undefined;
  session.draft = {};
  session.flash.info = t('sign_in.signed_out');
  return redirect('/sign-in');
}
