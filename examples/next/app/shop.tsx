"use client";

import { useState } from "react";
// Only the type, so that none of valiconf is in the browser's bundle.
import type { PublicConfig } from "../public-config";

export function Shop({ config }: { config: PublicConfig }) {
  const [pages, setPages] = useState(1);
  return (
    <main>
      <h1>{config.shop.name}</h1>
      <p>
        Showing {pages * config.shop.pageSize} items from {config.api.url}
      </p>
      <button type="button" onClick={() => setPages(pages + 1)}>
        Show more
      </button>
    </main>
  );
}
