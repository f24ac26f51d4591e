<script setup>
import { day } from '../day.js';
</script>

<template>
  <h1>{{ day(Date.now()) }}</h1>
</template>
