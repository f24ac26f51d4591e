import { Component } from '@angular/core';
import { day } from './day';

@Component({ selector: 'app-reports', template: '<h1>{{ today }}</h1>' })
export default class Reports {
  today = day(Date.now());
}
