"""Words that place a clause in time."""

import re

PAST_TIME = re.compile("昨[年日夜]|去年|先[月週日]|前[年日回]に|かつて|当時|このほど|[年月日]前に")
FUTURE_TIME = re.compile("来[年月週期春]|明[日朝]|今後|将来|近日|後日|毎[年月週日朝回]|予定|次回")
