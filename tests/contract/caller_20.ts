// A caller of the client generated from the 2.0 document. test_clients.py compiles it strictly and runs it.
import { Api } from "./shaftfit.js";

export async function call(baseUrl: string) {
  const { v1 } = new Api({ baseUrl });
  const select = (diameter_mm: number) =>
    v1.selectCouplings({
      drive: { type: "servo", power_kw: 0.75, speed_rpm: 3000 },
      driving_shaft: { diameter_mm: 19 },
      driven_shaft: { diameter_mm },
      series: ["SFR"],
    });
  const { data } = await select(12);
  const { error } = await select(-1).catch((refused) => refused);
  const audit = await v1.auditPartsList({ file: new File(["Part,Qty\nSFR-030SA1-10B-14K,2"], "list.csv") });
  return [data.candidates[0].order_code, error.type, error.errors[0].pointer, audit.data.summary.total_price_jpy];
}
