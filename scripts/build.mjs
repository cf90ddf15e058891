// `npm run build`: writes dist/.

import { page, wasm } from "./products.mjs";

wasm();
page();
