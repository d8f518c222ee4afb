<#
.SYNOPSIS
Times Get-RelationRegime on a steady relation, a shift and an end, and the tests of a relation.
#>
$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1')

function Get-Case([int] $Length, [string] $Kind) {
    [object[]] $rows = New-SlmSeries $Length -D 0.1 -Seed 2
    [double[]] $y, [double[]] $walk = $rows.Y, (New-SlmSeries $Length -D 0 -Seed 3).X
    for ([int] $t = $Length / 2; $Kind -ne 'steady' -and $t -lt $Length; $t++) {
        $y[$t] += $Kind -eq 'a shift' ? 2 : 0.2 * ($walk[$t] - $walk[$Length / 2])
    }
    @{ X = [double[]] $rows.X; Y = $y; Seed = 1 }
}

function Measure-Best([scriptblock] $Job) { (1..3 | ForEach-Object { (Measure-Command $Job).TotalSeconds } | Measure-Object -Minimum).Minimum }

foreach ($kind in 'steady', 'a shift', 'an end') {
    [hashtable] $short, [hashtable] $long = 10000, 100000 | ForEach-Object { Get-Case $_ $kind }
    [double] $small = Measure-Best { Get-RelationRegime @short }
    [double] $large = Measure-Best { Get-RelationRegime @long }
    '{0,-52} {1,8:N2} s; {2:N1}x as long at N 100,000' -f "Regimes, $kind, N 10,000", $small, ($large / $small)
}

[hashtable] $steady = Get-Case 10000 steady
'{0,-52} {1,8:N2} s' -f 'Test-RelationStability, steady, N 10,000', (Measure-Best { Test-RelationStability @steady })
foreach ($test in 'Combined', 'GregoryHansen') {
    '{0,-52} {1,8:N2} s' -f "Test-Cointegration -Test $test, N 10,000", (Measure-Best { Test-Cointegration @steady -Test $test })
}
