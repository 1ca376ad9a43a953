// A caller of the generated TypeScript types. test_clients.py compiles it strictly and runs it.
import createClient from "openapi-fetch";
import type { paths } from "./shaftfit.js";

export async function call(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const select = (diameter_mm: number) =>
    client.POST("/v1/selections", {
      body: {
        drive: { type: "servo", power_kw: 0.75, speed_rpm: 3000 },
        driving_shaft: { diameter_mm: 19 },
        driven_shaft: { diameter_mm },
        series: ["SFR"],
      },
    });
  const { data } = await select(12);
  const { error } = await select(-1);
  return [data?.candidates[0]?.order_code, error?.type, error?.errors[0]?.pointer];
}
