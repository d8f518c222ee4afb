using System.Globalization;
using CointegrationPS.Studies;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is ["rival", .. string[] checkpoints])
{
    Array.ForEach(checkpoints, WagnerHong.PrintRates);
    return 0;
}

if (args is not [("verdict" or "monitor") and string name, ..])
{
    Console.Error.WriteLine("Usage: verdict|monitor [REPLICATIONS [SEED [LABEL-PATTERN]]], or rival CHECKPOINT...");
    return 2;
}

Runner runner = new(
    name,
    int.Parse(args.ElementAtOrDefault(1) ?? "2000", CultureInfo.InvariantCulture),
    long.Parse(args.ElementAtOrDefault(2) ?? "740213", CultureInfo.InvariantCulture),
    args.ElementAtOrDefault(3) ?? ""
);
if (name == "verdict")
{
    FormStudy.Run(runner);
    RelationStudy.Run(runner);
}
else
{
    MonitorStudy.Run(runner);
    BreakStudy.Run(runner);
}

return 0;
