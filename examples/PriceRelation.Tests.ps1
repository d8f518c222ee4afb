<#
.SYNOPSIS
A Pester suite that fails when two prices stop moving along a straight line.

.EXAMPLE
Invoke-Pester -Container (New-PesterContainer -Path ./examples/PriceRelation.Tests.ps1 -Data @{ XPath = 'brent.csv'; YPath = 'wti.csv' })
#>
param(
    [Parameter(Mandatory)]
    [string] $XPath,

    [Parameter(Mandatory)]
    [string] $YPath
)

Describe 'The relation between the two prices' {
    BeforeAll {
        if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }
        [object[]] $script:prices = Import-CointegrationData -XPath $XPath -YPath $YPath -Missing Drop
    }

    It 'is shown, and has not changed' {
        $prices | Assert-Relation
    }

    # A fixed seed makes the suite repeatable, and a strict level keeps false alarms rare.
    It 'is still a straight line' {
        $prices | Test-AdaptiveSpecification -Alpha 0.01 -Seed 1 -Quiet | Should -BeTrue
    }
}
