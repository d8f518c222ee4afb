<#
.SYNOPSIS
Times the printed analysis with two candidates, in clear and close cases of three lengths, beside statsmodels' coint
and the printed fit of a spline.
#>
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')

# In a close case the test of the true line has a p-value near 0.05. Each is the first seed that gives one from 0.03 to 0.07.
[hashtable[]] $cases = @(
    @{ Length = 500; Kind = 'clear'; Seed = 2 }, @{ Length = 500; Kind = 'close'; Seed = 7 }
    @{ Length = 5000; Kind = 'clear'; Seed = 2 }, @{ Length = 5000; Kind = 'close'; Seed = 9 }
    @{ Length = 50000; Kind = 'clear'; Seed = 2 }, @{ Length = 50000; Kind = 'close'; Seed = 20 }
)

function Measure-Median([scriptblock] $Job, [int] $Runs = 5) {
    (1..$Runs | ForEach-Object { (Measure-Command { & $Job | Out-String }).TotalSeconds } | Sort-Object)[$Runs -shr 1]
}

[scriptblock[]] $jobs = { Invoke-CointegrationAnalysis @series -Model Linear, Quadratic -Seed 1 }, { Get-RegressionFit @series -Model Spline }

[string] $python = & (Join-Path $PSScriptRoot 'Find-Python.ps1')
'{0,-16} {1,8} {2,8} {3,8}' -f 'Median seconds', 'Analysis', 'Spline', 'coint'
foreach ($case in $cases) {
    [object[]] $rows = New-SlmSeries $case.Length -D 0.1 -Seed $case.Seed
    [hashtable] $series = @{ X = [double[]] $rows.X; Y = [double[]] $rows.Y }
    if ($case -eq $cases[0]) { $null = $jobs.ForEach({ Measure-Median $_ -Runs 20 }) }
    [double[]] $medians = $jobs.ForEach({ Measure-Median $_ })
    [object] $coint = $python -and $case.Kind -eq 'clear' ? [double] (& $python (Join-Path $PSScriptRoot 'coint.py') $case.Length) : $null
    '{0,-16} {1,8:N3} {2,8:N3} {3,8:N3}' -f "N $($case.Length), $($case.Kind)", $medians[0], $medians[1], $coint
}
