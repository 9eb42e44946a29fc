import { getPublicConfig } from "../public-config";
import { Shop } from "./shop";

export default async function Page() {
  return <Shop config={await getPublicConfig()} />;
}
