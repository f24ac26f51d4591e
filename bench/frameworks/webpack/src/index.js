const main = document.querySelector('main');

if (location.pathname.endsWith('/reports')) import('./reports.js').then(({ show }) => show(main));
else main.innerHTML = '<h1>Welcome</h1><a href="reports">Reports</a>';
