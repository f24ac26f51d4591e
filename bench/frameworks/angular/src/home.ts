import { Component } from '@angular/core';

@Component({ selector: 'app-home', template: '<h1>Welcome</h1><a href="reports">Reports</a>' })
export class Home {}
