import { shout } from '../pages/shout.mjs'

// #region call
console.log(shout('LICENSE'))
// #endregion
