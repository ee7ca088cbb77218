// The host's page says in `data-start` which of the three ways to start in.
const { start } = document.body.dataset;
if (start === 'inertia') void import('./start-inertia.tsx');
else if (start === 'bare') void import('./start-bare.ts');
else void import('./start.ts');
