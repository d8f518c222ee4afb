<#
.SYNOPSIS
Times the printed analysis with two candidates, in clear and close cases of three lengths, beside statsmodels' coint.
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

function Measure-Analysis([hashtable] $Series) {
    (Measure-Command { Invoke-CointegrationAnalysis @Series -Model Linear, Quadratic -Seed 1 | Out-String }).TotalSeconds
}

[string] $python = & (Join-Path $PSScriptRoot 'Find-Python.ps1')
'{0,-16} {1,8} {2,8}' -f 'Median seconds', 'Analysis', 'coint'
foreach ($case in $cases) {
    [object[]] $rows = New-SlmSeries $case.Length -D 0.1 -Seed $case.Seed
    [hashtable] $series = @{ X = [double[]] $rows.X; Y = [double[]] $rows.Y }
    if ($case -eq $cases[0]) { $null = 1..20 | ForEach-Object { Measure-Analysis $series } }
    [double] $median = (1..3 | ForEach-Object { Measure-Analysis $series } | Sort-Object)[1]
    [object] $coint = $python -and $case.Kind -eq 'clear' ? [double] (& $python (Join-Path $PSScriptRoot 'coint.py') $case.Length) : $null
    '{0,-16} {1,8:N2} {2,8:N2}' -f "N $($case.Length), $($case.Kind)", $median, $coint
}
