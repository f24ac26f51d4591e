<h1>Welcome</h1>
<a href="/reports">Reports</a>
