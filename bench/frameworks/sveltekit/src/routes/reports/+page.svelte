<script>
  import { day } from './day.js';
</script>

<h1>{day(Date.now())}</h1>
