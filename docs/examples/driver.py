#!/usr/bin/env python3
"""A driver around a toy system, which knows icons, plain starts, singleTop, Back and Home.

    launchcheck check --against "python3 driver.py" --api 29
"""

import json
import sys
from collections import Counter
from typing import Any

Message = dict[str, Any]
PLAIN_START = {"flags": 0, "request": -1, "from": None, "action": None, "data": None, "categories": []}


class Toy:
    def __init__(self, apps: list[Message]) -> None:
        self.single_top: dict[str, bool] = {}
        self.created: Counter[str] = Counter()
        self.tasks: dict[str, list[str]] = {"home": []}  # By package, the front one last.
        for app in apps:
            for activity in app["activities"]:
                switches = {key for key, value in activity.items() if value is True}
                if (activity["launchMode"] not in ("standard", "singleTop")
                        or activity["taskAffinity"] != app["package"] or activity["targetActivity"]
                        or activity["documentLaunchMode"] != "none" or app["sharedUserId"]
                        or switches - {"launcher"} != {"exported"}):
                    raise NotImplementedError(activity["name"])
                name = f"{app['package']}/{activity['name']}"
                self.single_top[name] = activity["launchMode"] == "singleTop"

    def raise_task(self, key: str) -> list[str]:
        self.tasks[key] = self.tasks.pop(key, [])
        return self.tasks[key]

    def start(self, component: str, task: list[str]) -> Message:
        if task and task[-1].startswith(component + "#") and self.single_top[component]:
            return {"result": "START_DELIVERED_TO_TOP", "events": [{"kind": "new-intent", "to": task[-1]}]}
        self.created[component] += 1
        task.append(f"{component}#{self.created[component]}")
        return {"result": "START_SUCCESS"}

    def tap(self, component: str) -> Message:
        self.raise_task("home")
        task = self.raise_task(component.split("/")[0])
        if not task:
            return self.start(component, task)
        is_root_on_top = all(each.startswith(component + "#") for each in (task[0], task[-1]))
        delivery = self.start(component, task) if is_root_on_top and self.single_top[component] else {}
        return delivery | {"result": "START_TASK_TO_FRONT"}

    def play(self, step: Message) -> Message:
        front, task = list(self.tasks.items())[-1]
        op = step["op"] if step.get("settle", True) else "unsettled steps"
        if op == "tap":
            return self.tap(step["component"])
        if op == "start" and step | PLAIN_START == step:
            if front == "home":
                return {"error": "the toy's home screen starts nothing but icons"}
            return self.start(step["component"], task)
        if op == "home":
            self.raise_task("home")
        elif op != "back":
            raise NotImplementedError(op)
        elif task and task.pop() and not task:
            del self.tasks[front]
        return {}

    def state(self) -> Message:
        tasks = [task or "home" for task in reversed(self.tasks.values())]
        resumed = "home" if tasks[0] == "home" else tasks[0][-1]
        return {"tasks": tasks, "resumed": resumed, "result": None, "pending": 0, "events": []}


def main() -> None:
    system = Toy([])
    for line in sys.stdin:
        request = json.loads(line)
        try:
            if request["op"] == "reset":
                system = Toy(request["apps"])
            outcome = {} if request["op"] == "reset" else system.play(request)
            reply = outcome if "error" in outcome else system.state() | outcome
        except NotImplementedError as what:
            reply = {"error": f"unsupported: {what}"}
        print(json.dumps(reply), flush=True)  # Without the flush, both sides would wait for ever.


if __name__ == "__main__":
    main()
