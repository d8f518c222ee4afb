<#
.SYNOPSIS
Times a cold script against a bare PowerShell start, and how soon slow commands stop.
#>
$ErrorActionPreference = 'Stop'
[string] $root = Split-Path $PSScriptRoot
[string] $import = "Import-Module '$(Join-Path $root 'module/CointegrationPS.psd1')'"
[string] $read = "Import-CointegrationData '$(Join-Path $root 'examples/data/statsmodels-macrodata.csv')' -XColumn realdpi -YColumn realcons -LogX -LogY"
[Collections.Specialized.OrderedDictionary] $scripts = [ordered]@{
    'A bare start'                   = '1'
    'Import-Module'                  = $import
    'A file and one bootstrap test'  = "$import; `$WarningPreference = 'SilentlyContinue'; ($read | Test-SnuSpecification -Method Bootstrap).PValue"
}

# PowerShell compiles ahead what its last run needed, so each script is repeated in a row.
[double] $bare = 0
foreach ($name in $scripts.Keys) {
    [double[]] $times = 1..9 | ForEach-Object { (Measure-Command { & (Join-Path $root 'tools/Invoke-PowerShell.ps1') -Command $scripts[$name] }).TotalMilliseconds }
    [double] $best = ($times | Measure-Object -Minimum).Minimum
    $bare = $bare ? $bare : $best
    'Cold: {0,-46} {1,10:N0} ms {2,8:N2}x a bare start' -f $name, $best, ($best / $bare)
}

[string] $slowFormula = "-Formula ('a+abs(x)' + '^b' * 240) -Start @{ a = 0; b = 0.999 }"
foreach ($command in 'New-SlmSeries 10000000 -D 0.3', 'New-SlmSeries 10000000', "New-SlmSeries 100000 | Get-RegressionFit $slowFormula") {
    [double[]] $delays = foreach ($seconds in 0.3, 1, 2, 4) {
        [powershell] $shell = [powershell]::Create().AddScript("$import; `$null = $command")
        $null = $shell.BeginInvoke()
        Start-Sleep -Seconds $seconds
        (Measure-Command { $shell.Stop() }).TotalMilliseconds
        $shell.Dispose()
    }
    'Stopping: {0,-42} {1,10:N0} ms at most' -f ($command -replace ' -Formula.*'), ($delays | Measure-Object -Maximum).Maximum
}
