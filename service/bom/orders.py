"""What to order: the lines, added up by code."""

from schemas.bom import AuditLine, Order, OrderRow


def orders_of(lines: list[AuditLine]) -> list[Order]:
    by_code: dict[str, list[AuditLine]] = {}
    for line in lines:
        if line.order_code and line.order_quantity != 0:
            by_code.setdefault(line.order_code, []).append(line)
    return [_order(code, found) for code, found in by_code.items()]


def _order(code: str, lines: list[AuditLine]) -> Order:
    quantity, complete, price, rows = None, True, lines[0].price_jpy, []
    for line in lines:
        rows.append(OrderRow(line.sheet, line.row, line.order_quantity))
        if line.order_quantity is None:
            complete = False
        else:
            quantity = (quantity or 0) + line.order_quantity
    return Order(
        order_code=code,
        quantity=quantity,
        price_jpy=price,
        total_price_jpy=None if price is None or quantity is None else price * quantity,
        complete=complete,
        rows=rows,
    )
